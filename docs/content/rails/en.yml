en:
  boats:
    zero: No boats
    one: "%{count} boat"
    other: "%{count} boats"
  fleet: :boats
  price: "%<amount>.2f, less 5%%"
  knots: "%<speed>d knots"

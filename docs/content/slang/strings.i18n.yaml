brand: Dictum
hello: Hello $name, this is @:brand
"@hello": Shown after signing in
apples(param=count):
  one: One apple
  other: $count apples
tap(rich): Please ${link(tap here)}

total: "{total, number, ::currency/EUR}"
day: "{day, date, long}"
when: "{at, date, short} {at, time, short}"

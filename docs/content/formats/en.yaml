paid: "Paid {total, number, ::currency/EUR} on {day, date, long}"
guests: "With {names, list}"

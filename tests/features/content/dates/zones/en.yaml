own: "{{at, datetime(timeStyle: full)}}"
tokyo: "{{at, datetime(dateStyle: medium; timeStyle: long; timeZone: Asia/Tokyo)}}"
twice: "{{at, datetime(timeStyle: short)}} is {{at}}"

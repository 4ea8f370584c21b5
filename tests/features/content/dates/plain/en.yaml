due: "{at, date, ::yQQQ}, {at, time, short}"

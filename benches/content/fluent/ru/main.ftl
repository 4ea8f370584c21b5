title = С возвращением на вашу панель
invite = { $name } приглашает вас в команду { $team }
files = У вас { $count ->
    [one] { $count } файл
    [few] { $count } файла
    [many] { $count } файлов
   *[other] { $count } файла
}
sent = { $gender ->
    [female] Она отправила
    [male] Он отправил
   *[other] Они отправили
} { $count ->
    [one] { $count } файл
    [few] { $count } файла
    [many] { $count } файлов
   *[other] { $count } файла
}

title = Welcome back to your dashboard
invite = { $name } invited you to join { $team }
files = You have { $count ->
    [one] { $count } file
   *[other] { $count } files
}
sent = { $gender ->
    [female] She
    [male] He
   *[other] They
} sent { $count ->
    [one] { $count } file
   *[other] { $count } files
}

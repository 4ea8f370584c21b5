-brand = Beacon
# On the sign-in page.
login = Sign in to { -brand }
    .tooltip = As { $user }
files = { $count ->
    [0] No files
    [one] One file
   *[other] { $count } files
}

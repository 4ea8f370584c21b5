-brand = Acme
    .gender = neuter
about = { -brand.gender ->
    [neuter] About { -brand }: <a href="/a">it</a>
   *[other] Wrong
}

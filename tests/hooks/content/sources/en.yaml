title: Title
law:
  notice: Notice for {name}
  faulty: Faulty {nobody}

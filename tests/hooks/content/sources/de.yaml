title: Titel
law:
  notice: Hinweis für {name} nach § {section}
  faulty: Richtig
  imprint:
    text: Impressum von {name}

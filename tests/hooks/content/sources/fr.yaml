law:
  notice: Avis selon § {section}

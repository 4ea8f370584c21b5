changes(interface=Change):
  v2: { title: Themes, note: Restart first }
  v1: { title: First release }

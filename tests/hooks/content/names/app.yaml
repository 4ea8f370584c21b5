type: Kind
menuGroup:
  invite: '{usr} asks {n, plural, one {one} other {#}}: {st, select, ok {<0 u="/a">go</0>} other {wait}}'
  single: '{usr}'
steps:
  - { lbl: 'One {usr} {n}' }
  - { lbl: Two }
'team(interface=Person)':
  ada: { lbl: Ada }

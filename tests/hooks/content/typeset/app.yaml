spanning:
  en: '"{name} has <b>{count, plural, one {"one"} other {#}}</b>" {name}''s'
  fr: '"{name} a <b>{count, plural, one {"un"} other {#}}</b>"? Oui'
branches:
  en: '{kind, select, a {"a} other {say "b}}"'
  fr: '{kind, select, a {un } other {deux}}?'
markup:
  en: 'See <a href="/a?b=''c''" title="it''s">it</a>, <code>"x"</code> <span translate="no">"y"</span>'
  fr: 'Voir <a href="/a?b=''c''" title="Quoi?">ceci</a>: <code>a; "x"</code>!'
url:
  en: '"https://{host}/it''s?a" at {h}:{m}'
  fr: 'Voir https://{host}/l''an?a à {h}:{m}!'
untranslated:
  en: '"Only English"!'
shared: '"For all"'

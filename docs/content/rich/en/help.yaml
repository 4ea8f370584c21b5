lost: 'Lost, {name}? Read <link to="/guide">the <b>guide</b></link>.'

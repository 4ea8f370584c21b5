headline: { en: '"News"', fr: '"Nouvelles"!' }

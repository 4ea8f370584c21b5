title: { en: Shop, fr: Boutique }
free_from: 50
steps:
  en: [Pick, Pay]
  fr: [Choisir, Payer, Déballer]

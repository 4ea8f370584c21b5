export default {
  dictionary: { contentAutoTransformation: { html: false } },
};

# frozen_string_literal: true

# Ruby's `i18n` gem with the plural rules of `rails-i18n`. It speaks the protocol of `src/node.rs`. A message that a
# locale lacks is English.

require 'i18n'
require 'json'
require 'yaml'

RULES = {
  en: 'one_other', de: 'one_other', fr: 'one_upto_two_other', ja: 'other',
  ru: 'east_slavic', uk: 'east_slavic', cs: 'west_slavic'
}.freeze

class Backend < I18n::Backend::Simple
  include I18n::Backend::Pluralization
  include I18n::Backend::Fallbacks
end

# @param files [Hash{String => String}] YAML by path
# @return [Backend]
def backend_for(files)
  backend = Backend.new
  RULES.each do |locale, name|
    require "rails_i18n/common_pluralizations/#{name}"
    rule = RailsI18n::Pluralization.const_get(name.split('_').map(&:capitalize).join)
    backend.store_translations(locale, rule.with_locale(locale).fetch(locale))
  end
  files.each_value do |text|
    YAML.safe_load(text, permitted_classes: [Symbol], aliases: true).each do |locale, data|
      backend.store_translations(locale, data || {})
    end
  end
  backend
end

# @param query [Hash{String => Object}]
# @return [String, Hash{Symbol => String}] the text, or why there is none
def answer(query)
  text = I18n.t(query['key'], locale: query['locale'], raise: true, **query['arguments'].transform_keys(&:to_sym))
  text.is_a?(Hash) ? { error: 'a table' } : text.to_s
rescue StandardError => e
  { error: "#{e.class}: #{e.message}" }
end

I18n.enforce_available_locales = false
I18n.fallbacks = [:en]
answers = JSON.parse($stdin.read.force_encoding('UTF-8')).map do |catalogue|
  I18n.backend = backend_for(catalogue['files'])
  catalogue['queries'].map { |query| answer(query) }
end
$stdout.write(JSON.generate(answers))

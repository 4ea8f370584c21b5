_version: 2
messages.hello:
  en: Hello, %{name}!
  zh-CN: 你好，%{name}！

clock: "{n, duration}"
words: "{n, duration, long}"

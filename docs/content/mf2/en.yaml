likes: |-
  .input {$n :integer}
  .local $others = {$n :offset subtract=1}
  .match $n $others
  1 * {{{$name} likes it}}
  * one {{{$name} and one other like it}}
  * * {{{$name} and {$others} others like it}}

//! Plural rules that a catalogue brings itself, as arithmetic on the count.

/// How many values a formula may have waiting at once.
pub const FORMULA_STACK: usize = 32;

/// Evaluates a formula in postfix notation, with C's unsigned arithmetic. `None` if it is malformed or divides by zero.
///
/// `n` is the count, and digits are a constant, which a space can end. `!` takes one value and `?` three. These take two:
/// `+ - * / % < > = & |`.
pub fn evaluate_formula(formula: &str, n: u64) -> Option<u64> {
    let (mut stack, mut height, mut in_constant) = ([0_u64; FORMULA_STACK], 0_usize, false);
    for byte in formula.bytes() {
        let continues = core::mem::replace(&mut in_constant, byte.is_ascii_digit());
        let mut pop = || {
            height = height.checked_sub(1)?;
            stack.get(height).copied()
        };
        let value = match byte {
            b' ' => continue,
            b'n' => n,
            b'0'..=b'9' => if continues { pop()?.checked_mul(10)? } else { 0 }.checked_add((byte - b'0').into())?,
            b'!' => (pop()? == 0).into(),
            b'?' => {
                let (otherwise, then) = (pop()?, pop()?);
                if pop()? == 0 { otherwise } else { then }
            }
            operator => {
                let right = pop()?;
                apply(operator, pop()?, right)?
            }
        };
        *stack.get_mut(height)? = value;
        height += 1;
    }
    (height == 1).then_some(stack[0])
}

fn apply(operator: u8, left: u64, right: u64) -> Option<u64> {
    Some(match operator {
        b'+' => left.wrapping_add(right),
        b'-' => left.wrapping_sub(right),
        b'*' => left.wrapping_mul(right),
        b'/' => left.checked_div(right)?,
        b'%' => left.checked_rem(right)?,
        b'<' => (left < right).into(),
        b'>' => (left > right).into(),
        b'=' => (left == right).into(),
        b'&' => (left != 0 && right != 0).into(),
        b'|' => (left != 0 || right != 0).into(),
        _ => return None,
    })
}

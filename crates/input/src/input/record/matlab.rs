//! MATLAB files of levels 4 and 5: numeric arrays, also inside structures and cells.

use flate2::read::ZlibDecoder;
use loadcase_formula::diagnostic::Diagnostic;

use super::Request;
use super::bytes::{Bytes, Number, Order, name};
use super::columns::{Contents, Form};

const FORMAT: &str = "a MATLAB file";
const DEEPEST: usize = 32;
const MATRIX: usize = 14;
const COMPRESSED: usize = 15;

pub fn is_level_5(bytes: &[u8]) -> bool {
    matches!(bytes.get(124..128), Some(b"\0\x01IM" | b"\x01\0MI"))
}

pub fn read<'a>(request: Request<'a>, bytes: &[u8]) -> Result<Contents<'a>, Diagnostic> {
    let order = if bytes[126] == b'I' { Order::Little } else { Order::Big };
    let (mut file, mut contents, mut unpacked) =
        (Bytes { request, rest: &bytes[128..], order }, Contents::new(request), 0);
    while file.rest.iter().any(|byte| *byte != 0) {
        let (mut kind, mut body) = element(&mut file)?;
        let inflated;
        if kind == COMPRESSED {
            inflated = request.unpack(FORMAT, ZlibDecoder::new(body), &mut unpacked)?;
            (kind, body) = element(&mut file.over(&inflated))?;
        }
        if kind != MATRIX {
            return Err(request.damaged(FORMAT, "it holds something other than variables"));
        }
        array(file.over(body), None, 0, &mut contents)?;
    }
    Ok(contents)
}

/// The type and the bytes of the next element.
fn element<'a>(bytes: &mut Bytes<'a>) -> Result<(usize, &'a [u8]), Diagnostic> {
    let tag = bytes.count(4)?;
    if tag >> 16 != 0 {
        return Ok((tag & 0xffff, &bytes.take(4)?[..(tag >> 16).min(4)]));
    }
    let size = bytes.count(4)?;
    // libsndfile overstates the size of its last array. The elements inside still show a real truncation.
    let size = if tag == MATRIX && size == bytes.rest.len() + 8 { size - 8 } else { size };
    let body = bytes.take(size)?;
    if tag != COMPRESSED {
        bytes.take((size.next_multiple_of(8) - size).min(bytes.rest.len()))?;
    }
    Ok((tag, body))
}

/// `path` is the name that a structure or a cell gives its member.
fn array(mut bytes: Bytes, path: Option<&str>, depth: usize, contents: &mut Contents) -> Result<(), Diagnostic> {
    let (request, order) = (bytes.request, bytes.order);
    contents.admit(8)?;
    if bytes.rest.is_empty() {
        return Ok(());
    }
    if depth > DEEPEST {
        return Err(request
            .error(format!("nests structures more than {DEEPEST} deep"))
            .help("save the signal as a variable of its own"));
    }
    let flags = element(&mut bytes)?.1;
    let flags = bytes.over(flags).count(4)?;
    let (class, is_complex, is_logical) = (flags & 0xff, flags & 0x800 != 0, flags & 0x200 != 0);
    let sides = element(&mut bytes)?.1;
    if class == 17 {
        let reason = "is an object, such as a table or a timetable, whose column must be saved as a plain vector";
        contents.leave_out(path.unwrap_or(&name(sides)), reason);
        return Ok(());
    }
    let shape: Vec<usize> = sides.chunks_exact(4).take(64).map(|side| order.unsigned(side) as usize).collect();
    let count = shape.iter().fold(1, |count: usize, side| count.saturating_mul(*side));
    let own = name(element(&mut bytes)?.1);
    let path = path.unwrap_or(&own);
    match class {
        // The workspace of objects is stored as a variable without a name.
        _ if path.is_empty() => {}
        1 => {
            for index in 1..=count {
                let member = element(&mut bytes)?.1;
                array(bytes.over(member), Some(&format!("{path}{{{index}}}")), depth + 1, contents)?;
            }
        }
        2 | 3 => {
            if class == 3 {
                element(&mut bytes)?;
            }
            let width = element(&mut bytes)?.1;
            let width = bytes.over(width).count(4)?.max(1);
            let fields = element(&mut bytes)?.1;
            for index in (1..=count).take_while(|_| !fields.is_empty()) {
                let holder = if count == 1 { path.into() } else { format!("{path}({index})") };
                for field in fields.chunks(width) {
                    let member = element(&mut bytes)?.1;
                    array(bytes.over(member), Some(&format!("{holder}.{}", name(field))), depth + 1, contents)?;
                }
            }
        }
        5 => contents.leave_out(path, "is a sparse matrix"),
        6..=15 if is_complex => contents.leave_out(path, "is complex"),
        6..=15 if is_logical => contents.leave_out(path, "is logical"),
        6..=15 => {
            // Whatever their class, numbers are stored in the smallest type that holds them.
            let (kind, data) = element(&mut bytes)?;
            let number = stored(kind).filter(|number| count.checked_mul(number.size()) == Some(data.len()));
            let number =
                number.ok_or_else(|| request.damaged(FORMAT, format!("the numbers of `{path}` don't fit its size")))?;
            contents.admit(count)?;
            contents.push_array(path, Form::Named, &shape, number.values(data, number.size(), order).collect())?;
        }
        _ => {}
    }
    Ok(())
}

fn stored(kind: usize) -> Option<Number> {
    Some(match kind {
        1 => Number::Signed(1),
        2 => Number::Unsigned(1),
        3 => Number::Signed(2),
        4 => Number::Unsigned(2),
        5 => Number::Signed(4),
        6 => Number::Unsigned(4),
        7 => Number::Float(4),
        9 => Number::Float(8),
        12 => Number::Signed(8),
        13 => Number::Unsigned(8),
        _ => return None,
    })
}

/// Level 4 has no mark. It is told by a sound header and a name after it.
fn level_4_order(bytes: &[u8]) -> Option<Order> {
    let is_sound = |order: Order, machine: u64| {
        let word = |index: usize| bytes.get(4 * index..4 * index + 4).map(|word| order.unsigned(word));
        let (kind, length) = (word(0)?.checked_sub(machine)?, word(4)? as usize);
        let [first, .., 0] = bytes.get(20..)?.get(..length)? else { return None };
        (kind < 53 && kind % 10 < 3 && word(3)? < 2 && length <= 64 && first.is_ascii_alphabetic()).then_some(order)
    };
    is_sound(Order::Little, 0).or(is_sound(Order::Big, 1000))
}

pub fn is_level_4(bytes: &[u8]) -> bool {
    level_4_order(bytes).is_some()
}

pub fn read_level_4<'a>(request: Request<'a>, bytes: &[u8]) -> Result<Contents<'a>, Diagnostic> {
    use Number::{Float, Signed, Unsigned};
    let order = level_4_order(bytes).unwrap_or(Order::Little);
    let (mut file, mut contents) = (Bytes { request, rest: bytes, order }, Contents::new(request));
    while !file.rest.is_empty() {
        let (kind, shape) = (file.count(4)? % 1000, [file.count(4)?, file.count(4)?]);
        let (is_complex, length) = (file.count(4)? != 0, file.count(4)?);
        let (name, count) = (name(file.take(length)?), shape[0].saturating_mul(shape[1]));
        let number = [Float(8), Float(4), Signed(4), Signed(2), Unsigned(2), Unsigned(1)].get(kind / 10).copied();
        let number = number.ok_or_else(|| request.damaged(FORMAT, format!("`{name}` has an unknown type")))?;
        let data = file.take(count.saturating_mul(number.size() << usize::from(is_complex)))?;
        if is_complex {
            contents.leave_out(&name, "is complex");
        } else if kind.is_multiple_of(10) {
            contents.admit(count)?;
            contents.push_array(&name, Form::Named, &shape, number.values(data, number.size(), order).collect())?;
        }
    }
    Ok(contents)
}

//! Counts overlapping matches with the memchr crate, for the benchmark.

/// # Safety
/// Each pointer must lead to that many bytes.
#[no_mangle]
pub unsafe extern "C" fn memchr_count(text: *const u8, n: usize, pattern: *const u8, m: usize) -> usize {
    let mut rest = std::slice::from_raw_parts(text, n);
    let finder = memchr::memmem::Finder::new(std::slice::from_raw_parts(pattern, m));
    let mut count = 0;
    while let Some(at) = finder.find(rest) {
        count += 1;
        rest = &rest[at + 1..];
    }
    count
}

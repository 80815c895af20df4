//! Keeping what a panel has worked out for as long as its inputs stay the same.

/// A value that follows a key, and is worked out only when it is asked for.
pub struct Memo<K, T>(Option<(K, T)>);

impl<K, T> Default for Memo<K, T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<K: PartialEq, T> Memo<K, T> {
    pub fn get(&mut self, key: K, work: impl FnOnce() -> T) -> &T {
        self.0.take_if(|(made_for, _)| *made_for != key);
        &self.0.get_or_insert_with(|| (key, work())).1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_works_again_only_for_another_key() {
        let mut memo = Memo::default();
        let answers = [('a', 1), ('a', 2), ('b', 3), ('a', 4)].map(|(key, n)| *memo.get(key, || n));
        assert_eq!(answers, [1, 1, 3, 4]);
    }
}

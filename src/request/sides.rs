//! Sides that are named by colour, which may be on other faces for each cube.

use std::sync::{Arc, Mutex};

use crate::error::Result;
use crate::notation::{Reading, Scheme};

/// The sides that a user asks for.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sides<'a> {
    /// Letters or colours, or a word such as `all`.
    pub side: &'a str,
    /// The colours on top and in front before the cube was scrambled, if they were not white and green.
    pub top: Option<&'a str>,
    pub front: Option<&'a str>,
}

/// Something that is made for a list of faces, and kept for the next cube that needs the same.
pub struct BySides<'a, T> {
    sides: String,
    held: Scheme,
    make: Box<Make<'a, T>>,
    made: Mutex<Vec<(String, Arc<T>)>>,
}

type Make<'a, T> = dyn Fn(&str) -> Result<T> + Send + Sync + 'a;

impl<'a, T> BySides<'a, T> {
    /// It makes the first at once, so that a fault in the options shows before any cube is read.
    pub fn new(
        sides: Sides<'_>,
        make: impl Fn(&str) -> Result<T> + Send + Sync + 'a,
    ) -> Result<Self> {
        let (held, made) = (Scheme::held(sides.top, sides.front)?, Mutex::default());
        let new = Self { sides: sides.side.to_owned(), held, make: Box::new(make), made };
        new.with(held).map(|_| new)
    }

    pub fn get(&self, reading: &Reading) -> Result<Arc<T>> {
        self.with(self.held.of(reading.centres))
    }

    fn with(&self, scheme: Scheme) -> Result<Arc<T>> {
        let (letters, mut made) =
            (scheme.letters(&self.sides), self.made.lock().expect("no panic"));
        if let Some((_, earlier)) = made.iter().find(|earlier| earlier.0 == letters) {
            return Ok(earlier.clone());
        }
        let new = Arc::new((self.make)(&letters)?);
        made.push((letters, new.clone()));
        Ok(new)
    }
}

//! With the feature `serde`, cubes and moves are written as the text that they parse from.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::{FaceOrder, Picture, Reading};
use crate::cube::{Cube, Move, Sequence};
use crate::names::serde_as_text;

serde_as_text!(Move);
serde_as_text!(Sequence);
serde_as_text!(FaceOrder);

impl Serialize for Cube {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.picture(Picture::Facelets))
    }
}

impl<'de> Deserialize<'de> for Cube {
    /// A note could reach nobody from here, so no other order of stickers is tried.
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let reading = Reading::new(&String::deserialize(deserializer)?, Some(FaceOrder::default()));
        reading.map(|reading| reading.cube).map_err(de::Error::custom)
    }
}

//! The files of a proof, which several processes may share.

use std::path::PathBuf;

use xxhash_rust::xxh3::xxh3_64;

use super::job::{Job, read_list, unreadable};
use super::plan::Plan;
use crate::error::Result;
use crate::platform::{LockedFile, files};
use crate::runtime::Runtime;

pub struct Folder(pub PathBuf);

/// What only one process need do.
#[derive(Clone, Copy)]
pub enum Work<'a> {
    Choosing(u8),
    Solving(&'a Job),
    Checking(u8),
}

/// A lock on a file. The system releases it even if the process is killed.
pub struct Lock(LockedFile);

impl Drop for Lock {
    fn drop(&mut self) {
        // If two processes then lock two files of one name, they only repeat some work.
        let _ = files::remove(&self.0.path);
    }
}

impl Folder {
    pub fn create(&self) -> Result<()> {
        files::create_folder(&self.0)
    }

    pub fn ledger(&self) -> PathBuf {
        self.0.join("ledger.txt")
    }

    pub fn certificate(&self, claim: u8) -> PathBuf {
        self.0.join(format!("{claim}.txt"))
    }

    pub fn plan(&self, claim: u8) -> PathBuf {
        self.0.join(format!("{claim}.plan"))
    }

    pub fn read_plan(&self, claim: u8, runtime: &Runtime) -> Result<Option<Plan>> {
        let path = self.plan(claim);
        let plan = read_list(&path, runtime)?.map(|text| text.parse()).transpose();
        plan.map_err(|error| {
            unreadable(format!("{}: {error}; delete it to make a new plan", path.display()))
        })
    }

    /// Locks a piece of work. It is None if another process holds that lock.
    pub fn try_lock(&self, work: Work<'_>) -> Result<Option<Lock>> {
        let name = match work {
            Work::Choosing(claim) => format!("{claim}-plan"),
            Work::Solving(job) => format!("{:016x}", xxh3_64(job.to_string().as_bytes())),
            Work::Checking(claim) => format!("{claim}-check"),
        };
        Ok(LockedFile::try_exclusive(&self.0.join(name + ".lock"))?.map(Lock))
    }
}

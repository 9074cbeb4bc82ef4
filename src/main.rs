//! The `superflip` command.

fn main() {
    superflip::command::main(std::env::args_os().collect())
}

//! The `menuc` command.

fn main() -> std::process::ExitCode {
    menuc::cli::main()
}

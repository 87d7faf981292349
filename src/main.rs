fn main() -> std::process::ExitCode {
    myoarcade::run()
}

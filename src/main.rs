fn main() {
    toliman::run_command_line()
}

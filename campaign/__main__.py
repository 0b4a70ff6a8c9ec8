"""The process of the `campaign` command."""

import atexit
import gc


def main() -> None:
    # Start-up and imports make many objects and few cycles. Collecting as often as Python does by default, and once
    # more at exit, would take a fifth of a short command's time.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    from campaign.cli import main as run_command

    run_command()


if __name__ == "__main__":
    main()

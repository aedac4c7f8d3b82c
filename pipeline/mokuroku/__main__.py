import sys


def main() -> None:
    try:
        from mokuroku.cli.main import run

        run()
    except KeyboardInterrupt:  # while it was still starting
        sys.exit(130)


if __name__ == "__main__":
    main()

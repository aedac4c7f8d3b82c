"""One module for each kind of resource. It owns every triple of its subjects, wherever they are published."""

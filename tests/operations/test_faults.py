from benchmarks import faults


def test_nothing_is_lost_when_a_writer_is_stopped(tmp_path):
    ends = faults.trial(tmp_path, range(5))
    assert {way for _, way, left in ends if left == "old"} >= {"SIGKILL"}
    assert ends.total() == 5

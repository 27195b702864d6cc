import numpy as np

import solarlib as sl


def test_more_cloud_means_less_sunshine_and_less_radiation():
    days = [sl.simulate_day(28, 105, cover) for cover in (0, 0.3, 0.7, 1)]
    sunshine = [sl.sunshine_duration(day.beam_normal, day.step_minutes) for day in days]
    totals = [sl.integrate_flux(day.global_horizontal, day.step_minutes) for day in days]
    assert (np.diff(sunshine) < 0).all() and sunshine[-1] == 0
    assert (np.diff(totals) < 0).all() and totals[0] < sl.daily_extraterrestrial(28, 105)

"""The calendar of a typical year."""

MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)
MONTH_DAYS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)


def month_days(days_in_year: int) -> tuple[int, ...]:
    """Return the length of each month in a year of 365 or 366 days."""
    january, february, *others = MONTH_DAYS
    leap_days = days_in_year - 365
    return (january, february + leap_days, *others)


def hour_stamps(days_in_year: int) -> list[tuple[int, int, int]]:
    """Return the month, day and hour at which each hour of the year ends, all counted from 1."""
    return [
        (month, day, hour)
        for month, days in enumerate(month_days(days_in_year), 1)
        for day in range(1, days + 1)
        for hour in range(1, 25)
    ]

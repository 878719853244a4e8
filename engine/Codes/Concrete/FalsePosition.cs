namespace ReconstructionSuite.Engine.Codes.Concrete;

/// <summary>Closes in on the root of a rising function by false position, halving the stale end (the Illinois rule).</summary>
/// <param name="below">The function at <paramref name="low"/>, not above zero.</param>
/// <param name="above">The function at <paramref name="high"/>, not below zero.</param>
internal struct FalsePosition(double low, double high, double below, double above, double precision)
{
    private const int MostSteps = 200;

    private readonly double _tolerance = precision * (above - below);
    private int _lastSide, _steps;

    public readonly double Trial => above > below ? (low * above - high * below) / (above - below) : (low + high) / 2;

    /// <summary>Takes the function at <see cref="Trial"/>, and tells whether the search is over.</summary>
    public bool Settles(double error)
    {
        if (Math.Abs(error) <= _tolerance || ++_steps >= MostSteps) return true;

        if (error < 0) (low, below, above, _lastSide) = (Trial, error, _lastSide < 0 ? above / 2 : above, -1);
        else (high, above, below, _lastSide) = (Trial, error, _lastSide > 0 ? below / 2 : below, 1);
        return false;
    }
}

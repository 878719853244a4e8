namespace ReconstructionSuite.Engine.Structure.Pushovers.Laws;

/// <summary>A strength against the axial force, from the tensile to the crushing load. The chords of a concave curve are on the safe side.</summary>
internal sealed class AxialTable
{
    private const int Intervals = 24;

    private readonly double _tension, _range;
    private readonly double[] _values;

    /// <param name="tension">kN, positive, as is the compression.</param>
    public AxialTable(double tension, double compression, Func<double, double> strength)
    {
        (_tension, _range) = (tension, tension + compression);
        _values = [.. Enumerable.Range(0, Intervals + 1).Select(i => strength(ForceAt(i)))];
    }

    public double At(double axialForce)
    {
        var share = (axialForce + _tension) / _range;
        if (!(share > 0)) return 0;
        if (share >= 1) return _values[^1];

        var index = Math.Min(Intervals - 1, (int)(Intervals * Math.Sqrt(share)));
        return double.Lerp(_values[index], _values[index + 1], (axialForce - ForceAt(index)) / (ForceAt(index + 1) - ForceAt(index)));
    }

    /// <summary>Closer together at the low forces that piers carry.</summary>
    private double ForceAt(int index) => (_range * index * index / (Intervals * Intervals)) - _tension;
}

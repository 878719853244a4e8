namespace ReconstructionSuite.Engine.Structure.Existing.Frames;

/// <summary>A property of a section against the axial force, from the bars' tensile resistance to the squash load. It is exact with no axial force.</summary>
internal sealed class AxialTable
{
    private const int Pulled = 8, Pressed = 48;

    private readonly double _pullStep, _pressStep;
    private readonly double[] _values = new double[Pulled + Pressed + 1];

    /// <param name="at">Null where no state balances the force.</param>
    /// <param name="beyond">The value there and past the ends. Left out, it is the last one found.</param>
    public AxialTable(double tensileLoad, double squashLoad, Func<double, double?> at, double? beyond = null)
    {
        (_pullStep, _pressStep) = (tensileLoad / Pulled, squashLoad / Pressed);
        _values[Pulled] = at(0) ?? 0;
        for (var i = 1; i <= Pressed; i++) _values[Pulled + i] = (i < Pressed ? at(i * _pressStep) : null) ?? beyond ?? _values[Pulled + i - 1];
        for (var i = 1; i <= Pulled; i++) _values[Pulled - i] = (i < Pulled ? at(-i * _pullStep) : null) ?? beyond ?? _values[Pulled - i + 1];
    }

    public double this[double axialForce]
    {
        get
        {
            var place = Pulled + axialForce / (axialForce < 0 ? _pullStep : _pressStep);
            if (!(place > 0)) return _values[0];
            if (place >= Pulled + Pressed) return _values[^1];

            var i = (int)place;
            return _values[i] + (place - i) * (_values[i + 1] - _values[i]);
        }
    }
}

using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Pushovers;

namespace ReconstructionSuite.Services.Analysis.Pushovers.Frames;

/// <summary>The displacement that an earthquake asks of one curve, by either method of C7.3.4.2.</summary>
internal sealed class FrameDemand
{
    private readonly Oscillator _oscillator;
    private readonly double _torsion;
    private readonly CapacitySpectrum? _spectrum;

    private FrameDemand(FrameDirection direction, Bilinear bilinear, CapacitySpectrum? spectrum) =>
        (_oscillator, _torsion, Bilinear, _spectrum) = (direction.Oscillator, direction.TorsionFactor, bilinear, spectrum);

    public Bilinear Bilinear { get; }

    /// <summary>Null for a curve that never rises.</summary>
    /// <param name="dissipation">Null for N2.</param>
    /// <param name="collapse">The displacement at which the first member reaches its ultimate rotation.</param>
    public static FrameDemand? Of(
        FrameDirection direction, Dissipation? dissipation, IReadOnlyList<CurvePoint> points, double collapse = double.PositiveInfinity)
    {
        if (points is not [_, var first, ..]) return null;

        var bilinear = new CapacityCurve(points, BilinearRule.Frames, Math.Max(collapse, first.Displacement)).Bilinear(direction.Oscillator.Participation);
        return bilinear is null ? null : new(direction, bilinear, dissipation is { } cycles ? new(points, direction.Oscillator, cycles) : null);
    }

    /// <summary>m. Where there is no performance point, it is the demand on the last secant, which lies beyond the curve.</summary>
    public double Under(LimitStateHazard earthquake) =>
        _torsion * (_spectrum?.Performance(earthquake).Demand ?? new N2(_oscillator, Bilinear, earthquake).Demand);

    public CurveSafety Safety(LimitStateHazard earthquake, double capacity, SafetyIndex index)
    {
        var (n2, point) = (new N2(_oscillator, Bilinear, earthquake), _spectrum?.Performance(earthquake));
        var scaled = _spectrum?.ScaledIndex(earthquake, capacity / _torsion) ?? n2.ScaledIndex(capacity / _torsion, double.PositiveInfinity);
        return new(point?.Period ?? n2.Period, point?.Acceleration ?? n2.Acceleration, n2.QStar, Under(earthquake), capacity, scaled, index);
    }

    public Working Explain(LimitStateHazard earthquake)
    {
        var working = new Working()
            .Given("m*", _oscillator.Mass, "t", "pushover.symbol.mass")
            .Given("Γ", _oscillator.Participation, "", "pushover.symbol.participation")
            .Given("ct", _torsion, "", "framepush.symbol.torsion");
        if (_spectrum?.Performance(earthquake) is { } point)
        {
            return working
                .Given("d", point.At.Displacement, "m", "framepush.symbol.point")
                .Given("V", point.At.Shear, "kN", "framepush.symbol.base-shear")
                .Given("A", point.Area, "kN·m", "framepush.symbol.area")
                .Given("k", _spectrum.Fullness, "", "framepush.symbol.fullness")
                .Step("ξ", "5 + 63.7 · {k} · max(0, 2 · {A} / ({V} · {d}) - 1)", point.Damping, "%", "framepush.symbol.damping")
                .Step("T", "2 · π · √({m*} · {d} / {V})", point.Period, "s", "framepush.symbol.secant-period")
                .Given("Se", point.Acceleration, "g", "framepush.symbol.damped")
                .Step("dmax", FormattableString.Invariant($"{{ct}} · {{Γ}} · {Units.Gravity} · {{Se}} · {{m*}} · {{d}} / {{V}}"), Under(earthquake), "m",
                    "pushover.symbol.demand");
        }

        var n2 = new N2(_oscillator, Bilinear, earthquake);
        return working
            .Given("F*y", Bilinear.YieldForce, "kN", "pushover.symbol.yield-force")
            .Given("d*y", Bilinear.YieldDisplacement, "m", "pushover.symbol.yield-displacement")
            .Step("T*", "2 · π · √({m*} · {d*y} / {F*y})", n2.Period, "s", "pushover.symbol.period")
            .Given("Se", n2.Acceleration, "g", "pushover.symbol.acceleration")
            .Step("q*", "9.81 · {Se} · {m*} / {F*y}", n2.QStar, "", "pushover.symbol.q-star")
            .Given("TC", earthquake.Tc, "s", "pushover.symbol.corner")
            .Step("dmax", "{ct} · {Γ} · {d*y} · " + (n2.IsAmplified(n2.QStar) ? "(1 + ({q*} - 1) · {TC} / {T*})" : "{q*}"), Under(earthquake), "m",
                "pushover.symbol.demand");
    }
}

using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Existing;
using ReconstructionSuite.Engine.Structure.Existing.Frames;
using ReconstructionSuite.Services.Concrete.Frames.Columns;

namespace ReconstructionSuite.Services.Concrete.Existing;

/// <summary>An existing member in a linear analysis, under any multiple of the earthquake. Circolare C8.7.2.2.1.</summary>
internal sealed class MemberEarthquake
{
    private readonly AssessedMember _member;
    private readonly LinearEarthquake _earthquake;
    private readonly StationForces[] _gravity;

    /// <summary>The earthquake alone. A beam in a rigid floor has few that differ.</summary>
    private readonly List<Shaking> _shakings = [];

    /// <summary>By axis: the height that infills leave free, if they shorten a column.</summary>
    private readonly double?[] _free;

    public MemberEarthquake(AssessedMember member, LinearEarthquake earthquake)
    {
        (_member, _earthquake, _gravity) = (member, earthquake, member.Actions.Gravity.Forces);
        foreach (var diagram in member.Actions.Seismic())
        {
            StationForces[] alone = [.. diagram.Forces.Select((forces, i) => forces + -1 * _gravity[i])];
            if (!_shakings.Exists(known => Same(known.Forces[0], alone[0]) && Same(known.Forces[^1], alone[^1])))
            {
                _shakings.Add(new(diagram.Combination, alone));
            }
        }

        _free = [Free(Sway.AlongDepth), Free(Sway.AlongWidth)];

        double? Free(Sway sway) => member.Built.IsColumn ? ShortColumns.FreeLength(member.Frame, member.Member, sway) : null;
    }

    public string Id => _member.Member.Id;

    public double? FreeLength => _free.Min();

    /// <summary>Ductile, with the q of the analysis.</summary>
    public Trial Bending(double factor) => _member.Bending(
        ExistingChecks.SeismicBending, StrengthBasis.Ductile, Worst(factor), () => new Working().Given("q", _earthquake.Q, "", "existing-rc.symbol.q"));

    public Trial Yield()
    {
        var worst = Worst(_earthquake.Damage);
        var name = worst.Combination.Replace(nameof(LimitState.SLV), nameof(LimitState.SLD), StringComparison.Ordinal);
        return _member.Bending(ExistingChecks.Yield, StrengthBasis.Ductile, worst with { Combination = name });
    }

    /// <summary>ρ: the elastic moment over the resistance, at the worst section.</summary>
    public double ElasticRatio(double factor) => Worst(factor * _earthquake.Q).Utilisation;

    /// <summary>Brittle, with q = 1.5, and no more than the two ends can pass on as they yield.</summary>
    public Trial Shear(double factor)
    {
        var worst = default(Sheared);
        foreach (var shaking in _shakings)
        {
            worst = Worse(worst, shaking, BendingAxis.Y, factor);
            if (Math.Abs(shaking.Forces[0].Vy) + Math.Abs(_gravity[0].Vy) > AssessedMember.Negligible) worst = Worse(worst, shaking, BendingAxis.Z, factor);
        }

        return new(ExistingChecks.SeismicShear, Id, worst.Combination, worst.V, worst.Web.Capacity(worst.N, worst.Ductility), () =>
            worst.Web.Explain(worst.N, worst.Ductility)
                .Given("s", _member.Actions.Stations[worst.Station], "m", "existing-rc.symbol.station")
                .Given("VEd", worst.V, "kN", worst.Capped ? "existing-rc.symbol.capped-shear" : "existing-rc.symbol.brittle-shear"));
    }

    private static bool Same(in StationForces a, in StationForces b) =>
        Math.Abs(a.N - b.N) + Math.Abs(a.Vy - b.Vy) + Math.Abs(a.Vz - b.Vz) + Math.Abs(a.My - b.My) + Math.Abs(a.Mz - b.Mz) < 1e-3;

    private Bent Worst(double factor)
    {
        var worst = default(Bent);
        var forces = new StationForces[_gravity.Length];
        foreach (var (combination, alone) in _shakings)
        {
            for (var i = 0; i < forces.Length; i++) forces[i] = _gravity[i] + factor * alone[i];
            worst = _member.Worse(worst, StrengthBasis.Ductile, combination, forces);
        }

        return worst;
    }

    private Sheared Worse(Sheared worst, Shaking shaking, BendingAxis axis, double factor)
    {
        var (alone, brittle, last, clear) = (shaking.Forces, factor * _earthquake.Brittle, _member.Last, _member.Member.ClearLength);
        var (atStart, atEnd, length) = (_gravity[0].N + brittle * alone[0].N, _gravity[last].N + brittle * alone[last].N, _free[(int)axis] ?? clear);
        var least = -(Hinge(0, axis, true, atStart) + Hinge(last, axis, false, atEnd)) / length;
        var most = (Hinge(0, axis, false, atStart) + Hinge(last, axis, true, atEnd)) / length;
        var fixing = (AssessedMember.Moment(_gravity[last], axis) - AssessedMember.Moment(_gravity[0], axis)) / clear;
        var (startDuctility, endDuctility) = (Ductility(0, axis, alone, factor), Ductility(last, axis, alone, factor));
        for (var i = 0; i <= last; i++)
        {
            // The analysis has no infills, so beside one the same end moments act over a shorter length.
            var analysed = (fixing + brittle * AssessedMember.Shear(alone[i], axis)) * clear / length;
            var (forces, gravity) = (_gravity[i] + brittle * alone[i], AssessedMember.Shear(_gravity[i], axis));
            var shear = gravity - fixing + Math.Clamp(analysed, least, most);
            var ductility = _member.SideAt(i) switch { MemberSide.Start => startDuctility, MemberSide.End => endDuctility, _ => 0 };

            // Bent-up bars keep the gravity shear that they carry, less and less as the end nears yielding.
            var bentUp = axis == BendingAxis.Y && shear * gravity > 0 ? Math.Min(_member.BentUpShear(i, shear), Math.Abs(gravity)) : 0;
            var web = _member.WebAt(i, axis, AssessedMember.Moment(forces, axis) >= 0);
            if (length < clear || bentUp > 0)
            {
                web = web with { ShearSpan = length < clear ? length / 2 : web.ShearSpan, Added = web.Added + bentUp * Math.Max(0, 1 - ductility) };
            }

            var sheared = new Sheared(shaking.Combination, i, forces.N, Math.Abs(shear), ductility, web, analysed < least || analysed > most);
            if (worst.Web is null || sheared.Utilisation > worst.Utilisation) worst = sheared;
        }

        return worst;
    }

    /// <summary>The most that an end can take, with the means times the confidence factor.</summary>
    private double Hinge(int station, BendingAxis axis, bool positive, double axialForce) =>
        (station == 0 ? _member.Member.Start : _member.Member.End).Pinned && (axis == BendingAxis.Y || _member.Member.Kind != MemberKind.Beam) ? 0
        : _member.Built.Whole(_member.SideAt(station)).Moment(StrengthBasis.Overstrength, axis, positive, axialForce);

    /// <summary>The elastic moment over the resistance stands for θ over θy.</summary>
    private double Ductility(int station, BendingAxis axis, StationForces[] alone, double factor)
    {
        var moment = AssessedMember.Moment(_gravity[station] + factor * _earthquake.Q * alone[station], axis);
        var axialForce = _gravity[station].N + factor * alone[station].N;
        return CheckRule.Utilisation(moment, _member.SectionAt(station).Moment(StrengthBasis.Ductile, axis, moment >= 0, axialForce));
    }

    private sealed record Shaking(string Combination, StationForces[] Forces);

    private readonly record struct Sheared(string Combination, int Station, double N, double V, double Ductility, MemberShear Web, bool Capped)
    {
        public double Utilisation { get; } = CheckRule.Utilisation(V, Web.Capacity(N, Ductility));
    }
}

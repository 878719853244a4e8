using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Existing;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;
using ReconstructionSuite.Engine.Structure.Existing.Frames;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Concrete.Existing;

/// <summary>An existing member with its given bars, in the ultimate combinations that have no earthquake.</summary>
/// <param name="permanentFactor">The most on the permanent loads, where they were surveyed.</param>
internal sealed class MemberGravity(AssessedMember member, double? permanentFactor)
{
    private const StrengthBasis Basis = StrengthBasis.Design;

    private readonly TorsionTube _tube = TorsionTube.Of(member.Built.Type.Width!.Value, member.Built.Type.Depth!.Value, member.Built.OuterAxis);
    private readonly double _startRelief = MostRelief(member, MemberSide.Start), _endRelief = MostRelief(member, MemberSide.End);

    /// <summary>Its torque is needed for equilibrium. Any other vanishes as the beam cracks. NTC 4.1.2.3.6.</summary>
    private readonly bool _twists = !member.Built.IsColumn
        && (member.Member.Inner.Count > 0 || member.Frame.Building.Model.Balconies.Any(balcony => balcony.Wall == member.Member.Beam));

    public IEnumerable<Trial> Trials()
    {
        var building = member.Frame.Building;
        var combinations = building.Actions.Combinations(CombinationKind.Ultimate).Select(Surveyed).ToLookup(building.SituationOf);
        return Governing.Of(Trials(combinations[Situation.Gravity], refine: true), Trials(combinations[Situation.Wind], refine: false));
    }

    /// <summary>1 − δ of NTC 4.1.1.1. Only where the same beam runs on past the support, since a column's moment may not be redistributed.</summary>
    private static double MostRelief(AssessedMember member, MemberSide side)
    {
        var span = member.Member;
        var runsOn = !member.Built.IsColumn && member.Built.Bars.Lap is null
            && member.Frame.BeamsFixedTo((side == MemberSide.Start ? span.Start : span.End).Joint)
            .Any(other => other != span && other.Type == span.Type && Math.Abs(other.Heading.Dot(span.Heading)) > 0.99
                && other.Length / span.Length is >= 0.5 and <= 2);
        if (!runsOn || span.Start.Support == EndSupport.Free || span.End.Support == EndSupport.Free) return 0;

        var section = member.Built.Section(side);
        var depth = section.NeutralAxis(Basis, BendingAxis.Y, positive: false) / section.Bent(Basis, BendingAxis.Y, positive: false).EffectiveDepth;
        return 1 - Math.Clamp(0.44 + 1.25 * depth, 0.7, 1);
    }

    /// <summary>With the lower factor on the permanent loads that a survey allows, NTC 8.5.5.</summary>
    private LoadCombination Surveyed(LoadCombination combination) => permanentFactor is { } surveyed
        ? combination with
        {
            Name = FormattableString.Invariant($"{combination.Name} (γG ≤ {surveyed})"),
            Factors = [.. combination.Factors.Select((factor, i) => i < 2 ? Math.Min(factor, surveyed) : factor)],
        }
        : combination;

    private IEnumerable<Trial> Trials(IEnumerable<LoadCombination> combinations, bool refine)
    {
        var (bent, sheared, twisted, pressed) = (default(Bent), default(Sheared), default(Sheared), default(Bent));
        foreach (var diagram in member.Actions.Static(combinations))
        {
            var (name, forces) = (diagram.Combination, Redistributed(diagram.Forces));
            var pulled = !_twists ? forces : Array.ConvertAll(forces, at => at with { N = at.N - ShearWeb.LongitudinalPull(_tube, Math.Abs(at.T), 1) });
            bent = member.Worse(bent, Basis, name, pulled, refine);
            for (var i = 0; i < forces.Length; i++)
            {
                var upright = Shear(name, forces, i, BendingAxis.Y);
                var sideways = Math.Abs(forces[i].Vy) < AssessedMember.Negligible ? default : Shear(name, forces, i, BendingAxis.Z);
                if (sheared.Web is null || upright.Utilisation > sheared.Utilisation) sheared = upright;
                if (sideways.Web is not null && sideways.Utilisation > sheared.Utilisation) sheared = sideways;
                if (_twists && (twisted.Web is null || WithTorque(upright) > WithTorque(twisted))) twisted = upright;

                var used = forces[i].N / member.SectionAt(i).SquashLoad(Basis);
                if (pressed.Combination is null || used > pressed.Utilisation) pressed = new(name, i, forces[i].N, 0, 0, used);
            }
        }

        if (bent.Combination is null) yield break;

        yield return member.Bending(ExistingChecks.Bending, Basis, bent);
        yield return Shear(sheared);
        if (member.Built.IsColumn) yield return Axial(pressed);
        if (_twists) yield return Torsion(twisted);
    }

    /// <summary>Each end sheds no more than it cannot carry, and the span takes it.</summary>
    private StationForces[] Redistributed(StationForces[] forces)
    {
        var (start, end) = (Relief(0, _startRelief), Relief(member.Last, _endRelief));
        if (start == 0 && end == 0) return forces;

        var (stations, slope) = (member.Actions.Stations, (end - start) / member.Member.ClearLength);
        return [.. forces.Select((at, i) => at with { My = at.My + start + slope * (stations[i] - stations[0]), Vz = at.Vz + slope })];

        double Relief(int station, double most) => -forces[station].My is > 0 and var hogging
            ? Math.Clamp(hogging - member.SectionAt(station).Moment(Basis, BendingAxis.Y, positive: false, forces[station].N), 0, most * hogging)
            : 0;
    }

    private Sheared Shear(string combination, StationForces[] forces, int station, BendingAxis axis)
    {
        var at = forces[station];
        var positive = AssessedMember.Moment(at, axis) >= 0;
        var (web, shear) = (member.WebAt(station, axis, positive), Math.Abs(AssessedMember.Shear(at, axis)));
        if (!member.Built.IsColumn && axis == BendingAxis.Y)
        {
            if (member.BentUpShear(station, shear: at.Vz) is > 0 and var bent) web = web with { Added = web.Added + bent };
            if (shear <= web.Factor * web.StrutLimit(at.N)) shear = Math.Max(0, shear - NearSupport(forces, station, web.EffectiveDepth));
        }

        var steel = member.Built.Jacket is null ? member.TensionSteelAt(station, axis, positive) : (double?)null;
        var (truss, plain) = (web.Factor * web.Truss(at.N).Resistance, steel is { } area ? Plain(web, area, at.N) : 0);
        return new(combination, station, at.N, at.T, shear, Math.Max(truss, plain), web, plain > truss ? steel : null);
    }

    /// <summary>A concrete that the axial force alone crushes has none.</summary>
    private static double Plain(MemberShear web, double steel, double axialForce) => Math.Min(
        web.StrutLimit(axialForce), SectionShear.WithoutStirrups(web.Strengths, web.Width, web.EffectiveDepth, steel, web.AxialStress(axialForce)));

    /// <summary>The spread load within d of a column or a wall goes straight to it. EN 1992-1-1 6.2.1(8).</summary>
    private double NearSupport(StationForces[] forces, int station, double depth)
    {
        var (stations, atStart) = (member.Actions.Stations, station <= member.Last / 2);
        var (face, next, end) = atStart ? (0, 1, member.Member.Start) : (member.Last, member.Last - 1, member.Member.End);
        var step = stations[next] - stations[face];
        if (end.Support is not (EndSupport.Column or EndSupport.Wall) || Math.Abs(step) < 0.01 || forces[station].Vz * step <= 0) return 0;

        var load = Math.Max(0, (forces[face].Vz - forces[next].Vz) / step);
        return load * Math.Max(0, Math.Min(depth, member.Member.ClearLength / 4) - Math.Abs(stations[station] - stations[face]));
    }

    private Trial Shear(Sheared worst) => new(ExistingChecks.Shear, member.Member.Id, worst.Combination, worst.V, worst.Resistance, () =>
    {
        var web = worst.Web;
        var working = worst.PlainSteel is { } steel && worst.Resistance < web.StrutLimit(worst.N)
            ? SharedWorkings.ShearWithoutStirrups(web.Strengths, web.Width, web.EffectiveDepth, steel, web.AxialStress(worst.N), worst.Resistance)
            : web.ExplainTruss(worst.N);
        return working
            .Given("s", member.Actions.Stations[worst.Station], "m", "existing-rc.symbol.station")
            .Given("VEd", worst.V, "kN", "existing-rc.symbol.gravity-shear");
    });

    private Trial Axial(Bent worst)
    {
        var section = member.SectionAt(worst.Station);
        return new(ExistingChecks.Axial, member.Member.Id, worst.Combination, Math.Max(0, worst.N), section.SquashLoad(Basis), () =>
            Interaction.Describe(new(), section, Basis)
                .Given("σs", (section.SquashLoad(Basis) - Concrete()) * 1000 / section.SteelArea, "MPa", "existing-rc.symbol.steel-at-peak")
                .Step("NRd", "1000 · {b} · {h} · {kc} · {fc} + {As} · {σs} / 1000", section.SquashLoad(Basis), "kN", "concrete.symbol.axial-limit"));

        double Concrete() => section.Width * section.Depth * section.Confinement.StrengthRatio * Units.MPaToKPa(section.Strengths(Basis).Fcd);
    }

    /// <summary>That of the uncracked tube, or of its truss with two legs of the stirrups.</summary>
    private double TorqueResistance(MemberShear web) => web.Factor * Math.Max(
        2 * _tube.Area * _tube.Thickness * Units.MPaToKPa(web.Strengths.Fctd),
        Math.Min(_tube.Struts(web.Strengths), _tube.Stirrups(web.Strengths, web.Stirrups / member.Built.Legs)));

    private double WithTorque(Sheared at) => Math.Abs(at.Torque) / TorqueResistance(at.Web) + at.Utilisation;

    private Trial Torsion(Sheared worst) => new(ExistingChecks.Torsion, member.Member.Id, worst.Combination, WithTorque(worst), 1, () => new Working()
        .Given("TEd", Math.Abs(worst.Torque), "kN·m", "rc.symbol.torque")
        .Given("TRd", TorqueResistance(worst.Web), "kN·m", "existing-rc.symbol.torque-resistance")
        .Given("uV", worst.Utilisation, "", "existing-rc.symbol.shear-used")
        .Step("u", "{TEd} / {TRd} + {uV}", WithTorque(worst), "", "existing-rc.symbol.section-used"));

    /// <param name="PlainSteel">The tension steel, where the formula without stirrups gives more than the truss.</param>
    private readonly record struct Sheared(string Combination, int Station, double N, double Torque, double V, double Resistance, MemberShear Web,
        double? PlainSteel)
    {
        public double Utilisation => CheckRule.Utilisation(V, Resistance);
    }
}

using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Structure.Actions;

namespace ReconstructionSuite.Services.Concrete.Walls;

/// <summary>A pier under axial force and bending, in its plane and out of it.</summary>
internal static class PierBending
{
    private const double LeastEccentricity = 0.02, LeastColumnRatio = 0.01;

    /// <summary>Past this share of the buckling load the magnified moment is no longer reliable.</summary>
    private const double BucklingShare = 0.75;

    public static IEnumerable<Trial> InPlane(ConcretePier pier, WallSteel steel)
    {
        var section = pier.InPlane(steel);
        var worst = BendingEnvelope.Worst(section, pier.Concrete, pier.Actions.Select(action => pier.Bending(action, action.Forces.M)));
        yield return Biaxial(ConcreteRules.WallBending, pier, worst, () => new Working().Given("MEd", worst.Action.M, "kN·m", "concrete.symbol.moment"));
        if (pier.IsColumn)
        {
            yield return Trial.AtLeast(
                ConcreteRules.ColumnRatio, pier.Pier.Id, section.SteelArea / 1e4 / (section.Width * section.Depth), 100 * LeastColumnRatio);
        }
    }

    public static IEnumerable<Trial> OutOfPlane(ConcretePier pier, WallSteel steel)
    {
        var (web, axis, span) = (pier.Web(steel), pier.AxisDistance(steel), new Span(pier));
        var buckling = web.BucklingLoad(span.BucklingLength);
        var worst = BendingEnvelope.Worst(web.OutOfPlane(axis), pier.Concrete, pier.Actions.Select(action => pier.Bending(action, Magnified(action))));
        yield return Biaxial(ConcreteRules.WallLateralBending, pier, worst, () =>
        {
            var action = pier.Actions.First(candidate => pier.Bending(candidate, Magnified(candidate)) == worst.Action);
            return new Working()
                .Given("Mf", action.FloorMoment, "kN·m", "concrete.symbol.floor-moment")
                .Given("p", action.Pressure, "kPa", action.Seismic ? "concrete.symbol.inertia" : "concrete.symbol.wind")
                .Given("B", span.Width, "m", "concrete.symbol.loaded-width")
                .Given("H", span.Height, "m", "concrete.symbol.clear-height")
                .Given("NEd", action.Forces.N, "kN", "concrete.symbol.axial")
                .Given("e", span.Eccentricity, "m", "concrete.symbol.least-eccentricity")
                .Given("Ncr", buckling, "kN", "concrete.symbol.buckling-load")
                .Step(
                    "MEd",
                    $"max({{Mf}} + {{p}} · {{B}} · {{H}}^2 / {(span.IsCantilever ? '2' : '8')}, {{NEd}} · {{e}}) / (1 - min(0.75, max(0, {{NEd}} / {{Ncr}})))",
                    worst.Action.M, "kN·m", "concrete.symbol.moment");
        });

        var sheared = pier.Actions.MaxBy(action => CheckRule.Utilisation(Shear(action), web.OutOfPlaneShear(axis, action.Forces.N)));
        var resistance = web.OutOfPlaneShear(axis, sheared.Forces.N);
        yield return new(ConcreteRules.WallLateralShear, pier.Pier.Id, sheared.Combination, Shear(sheared), resistance, () =>
            SharedWorkings.ShearWithoutStirrups(
                pier.Concrete, web.Length, web.Thickness - axis, web.Vertical / 2 * web.Length, web.AxialStress(sheared.Forces.N), resistance));

        double Magnified(PierAction action) =>
            Math.Max(action.FloorMoment + action.Pressure * span.Width * span.Height * span.Height / (span.IsCantilever ? 2 : 8),
                action.Forces.N * span.Eccentricity)
            / (1 - Math.Clamp(action.Forces.N / buckling, 0, BucklingShare));

        double Shear(PierAction action) =>
            (action.Seismic ? pier.Building.ShearAmplification : 1) * action.Pressure * span.Width * span.Height / (span.IsCantilever ? 1 : 2)
                + action.FloorMoment / span.Height;
    }

    /// <summary>The checks that more steel would not mend.</summary>
    public static IEnumerable<Trial> OfConcrete(ConcretePier pier, WallSteel steel)
    {
        var web = pier.Web(steel);
        var shaken = pier.Actions.Where(action => action.Seismic).MaxBy(action => action.Forces.N);
        yield return new(ConcreteRules.WallAxial, pier.Pier.Id, shaken.Combination, Math.Max(0, shaken.Forces.N),
            ConcreteWall.AxialLimitB * web.SquashLoad, () => Sizes(web)
            .Given("fcd", pier.Concrete.Fcd, "MPa", "concrete.symbol.fcd")
            .Step("Nmax", "0.4 · {fcd} · {l} · {t} · 1000", ConcreteWall.AxialLimitB * web.SquashLoad, "kN", "concrete.symbol.axial-limit"));
        yield return Buckling(pier, steel);

        var section = pier.InPlane(steel);
        yield return Trial.Worst(
            from combination in pier.Building.Loads.Combinations
            where combination.Kind is CombinationKind.Characteristic or CombinationKind.QuasiPermanent
            from effects in pier.Building.Analysis.Effects[pier.Pier.Id]
            let forces = DesignActions.Combine(effects, combination)
            from trial in SharedWorkings.Stresses(ConcreteRules.WallStress, pier.Pier.Id, combination, section, pier.Concrete, forces.N, forces.M)
            select trial);
    }

    public static Trial Buckling(ConcretePier pier, WallSteel steel)
    {
        var (web, span) = (pier.Web(steel), new Span(pier));
        var (heaviest, buckling) = (pier.Actions.MaxBy(action => action.Forces.N), web.BucklingLoad(span.BucklingLength));
        return new(
            ConcreteRules.WallBuckling, pier.Pier.Id, heaviest.Combination, Math.Max(0, heaviest.Forces.N), BucklingShare * buckling, () => Sizes(web)
            .Given("Ecm", pier.Concrete.ElasticModulus, "MPa", "concrete.symbol.modulus")
            .Given("l0", span.BucklingLength, "m", "concrete.symbol.buckling-length")
            .Step("Ncr", "9.8696044 · 0.15 · {Ecm} / 1.2 · 1000 · {l} · {t}^3 / 12 / {l0}^2", buckling, "kN", "concrete.symbol.buckling-load")
            .Step("Nmax", "0.75 · {Ncr}", BucklingShare * buckling, "kN", "concrete.symbol.axial-limit"));
    }

    private static Working Sizes(ConcreteWall web) =>
        new Working().Given("l", web.Length, "m", "concrete.symbol.length").Given("t", web.Thickness, "m", "concrete.symbol.thickness");

    private static Trial Biaxial(CheckRule rule, ConcretePier pier, BendingOutcome worst, Func<Working> demand)
    {
        var capacity = ConcreteWall.BiaxialFactor * worst.Resistance.Moment;
        return new(rule, pier.Pier.Id, worst.Action.Combination, worst.Action.M, capacity, () =>
            worst.Explain(demand()).Step("Mmax", "0.7 · {MRd}", capacity, "kN·m", "concrete.symbol.biaxial"));
    }

    /// <summary>The pier as a strip from floor to floor, which also takes the pressure on half of each opening beside it.</summary>
    private readonly struct Span(ConcretePier pier)
    {
        public bool IsCantilever { get; } = pier.Pier.Restraint == TopRestraint.None;

        public double Height { get; } = pier.Pier.ClearHeight;

        public double Width { get; } =
            pier.Pier.Length + pier.Wall.Openings.Where(opening => opening.End == pier.Pier.Start || opening.Start == pier.Pier.End)
                .Sum(opening => opening.Width / 2);

        public double BucklingLength => IsCantilever ? 2 * Height : Height;

        public double Eccentricity => Math.Max(LeastEccentricity, BucklingLength / 200);
    }
}

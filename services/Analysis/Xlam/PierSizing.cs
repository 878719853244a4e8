using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Structure.Xlam;

namespace ReconstructionSuite.Services.Analysis.Xlam;

/// <summary>Chooses the cheapest fixings that hold one pier under the forces of an analysis, or the strongest that fit if none does.</summary>
/// <param name="analysed">Those with which the forces were found.</param>
/// <param name="mayShrink">Otherwise what still holds is kept.</param>
internal sealed class PierSizing(XlamPier pier, PierFixings analysed, bool mayShrink)
{
    private const double WidestBrackets = 1.5;
    private const int MostHoldDowns = 6;

    /// <summary>What placing a connector costs, in nails.</summary>
    private const double Handling = 15;

    /// <summary>Brackets are chosen this much too strong in a dissipative pier, so that it rocks before it slides.</summary>
    private const double SlidingReserve = 1.15;

    /// <summary>A thicker screw is preferred to a spacing under this, m.</summary>
    private const double EasySpacing = 0.075;

    /// <summary>A pier that never lifts still turns a little on its seat.</summary>
    private const double LeastLift = 0.05;

    /// <summary>How far the lift that is found may be from the one analysed.</summary>
    private const double LiftTolerance = 0.05;

    private static readonly double[] Toes = [0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5];

    private double Length => pier.Pier.Length;

    /// <summary>A start whose stiffness goes with the length.</summary>
    public static PierFixings Guess(XlamWallModel wall, Pier pier)
    {
        var brackets = Count(pier.Length, WidestBrackets);
        return new(new(wall.HoldDowns.MaxBy(Kser)!.Name, 1), new(wall.Brackets.MaxBy(Kser)!.Name, brackets),
            new(wall.HeadBrackets.MaxBy(Kser)!.Name, 2 * brackets), new(wall.Screws[0].Name, 0), Toes[0], 0.5);

        static double Kser(ConnectorStrength connector) => connector.Product.Kser;
    }

    public PierFixings Next(int pass)
    {
        var (wall, options) = (pier.Wall, pier.Wall.Options);
        var counts = options.HoldDowns is { } given ? [given] : Between(1, Math.Min(MostHoldDowns, Fitting(Length / 4, PierSprings.HoldDownRoom)));
        var holdDowns = Choose(Ductile(wall.HoldDowns), counts, analysed.HoldDowns, 1, (connector, count) =>
        {
            var shape = PierSprings.Geometry(pier.Pier, count, Toe(count));
            return pier.Anchored.Max(state => shape.Tension(state.Forces.N, state.Forces.M) / (count * pier.Resistance(connector, state)));
        });
        var (toe, fewest) = (Toe(holdDowns.Count), Count(Length, WidestBrackets));
        var most = Fitting(pier.Room - XlamPier.RoomFor(holdDowns.Count, 0), PierSprings.BracketRoom);
        var sliding = wall.Brackets.ToDictionary(
            bracket => bracket, bracket => pier.Anchored.Max(state => pier.Sliding(state) / pier.Resistance(bracket, state)));
        var brackets = Choose(
            Ductile(wall.Brackets), options.BracketSpacing is { } spacing ? [Count(Length, spacing)] : Between(fewest, most), analysed.Brackets,
            pier.Dissipative ? SlidingReserve : 1, (bracket, count) => sliding[bracket] / count);

        var overstrong = brackets.Count * pier.Overstrong(wall.Brackets.First(bracket => bracket.Name == brackets.Product));
        var racking = wall.HeadBrackets.ToDictionary(
            bracket => bracket, bracket => pier.Foot.Max(state => pier.HeadShear(state, overstrong) / bracket.Resistance(pier.Panel.Kmod(state.Duration))));
        var along = Between(fewest, Fitting(Length, PierSprings.BracketRoom));
        var head = Choose(wall.HeadBrackets, along, analysed.HeadBrackets, 1, (bracket, count) => racking[bracket] / count);

        var rocking = PierSprings.Geometry(pier.Pier, holdDowns.Count, toe);
        return new(holdDowns, brackets, head, Screws(rocking), toe, Lift(rocking, pass));
    }

    private static int Count(double length, double spacing) => Math.Max(1, (int)Math.Ceiling(length / spacing - Tolerances.Rounding));

    private static int Fitting(double length, double room) => Math.Max(1, (int)(length / room + Tolerances.Rounding));

    private static int[] Between(int first, int last) => [.. Enumerable.Range(first, Math.Max(1, last - first + 1))];

    /// <summary>Those that may stand in a dissipative zone; all, for the checks to refuse, if there are none.</summary>
    private IReadOnlyList<ConnectorStrength> Ductile(IReadOnlyList<ConnectorStrength> all) =>
        pier.Dissipative && all.Where(one => one.Nail.Hinged && one.Brittle >= pier.Overstrong(one)).ToList() is [_, ..] sound ? sound : all;

    private Fixing Choose(
        IReadOnlyList<ConnectorStrength> products, int[] counts, Fixing now, double reserve, Func<ConnectorStrength, int, double> utilisation)
    {
        var options = (from product in products
                       from count in counts
                       orderby count * (product.Product.Nails + Handling), count
                       select (Product: product, Count: count)).ToList();
        var current = options.FindIndex(option => new Fixing(option.Product.Name, option.Count) == now);
        if (!mayShrink && current >= 0 && CheckRule.Passes(utilisation(options[current].Product, now.Count))) return now;

        var open = options[(mayShrink ? 0 : Math.Max(0, current))..];
        var found = open.FindIndex(option => CheckRule.Passes(reserve * utilisation(option.Product, option.Count)));
        var chosen = found >= 0 ? open[found] : open.MinBy(option => utilisation(option.Product, option.Count));
        return new(chosen.Product.Name, chosen.Count);
    }

    /// <summary>The shortest that neither crushes its seat nor buckles. A longer one takes lever arm from the hold-downs.</summary>
    private double Toe(int holdDowns) => Toes.FirstOrDefault(
        toe => (mayShrink || toe >= analysed.Toe) && PierSprings.Geometry(pier.Pier, holdDowns, toe) is var rocking
            && pier.Foot.All(state => rocking.Pressure(state.Forces.N, state.Forces.M) <= pier.Bearing(state))
            && pier.BothEnds.All(state => pier.Buckling(state, rocking) <= 1),
        Toes[^1]);

    private Fixing Screws(Rocking rocking)
    {
        var (all, height) = (pier.Wall.Screws, pier.Pier.ClearHeight);
        if (pier.Panels == 1) return new(all[0].Name, 0);

        var screws = pier.Dissipative && all.Where(screw => screw.Shear.Hinged).ToList() is [_, ..] hinged ? hinged : [.. all];
        var options = screws.ConvertAll(screw => (Screw: screw, Most: Fitting(height, screw.Closest), Needed: Math.Max(
            height / ScrewJoint.WidestSpacing, pier.Foot.Max(state => pier.JointShear(state, rocking) / pier.Resistance(screw, state)))));
        var current = options.FindIndex(option => option.Screw.Name == analysed.JointScrews.Product);
        if (!mayShrink && current >= 0 && options[current].Needed <= analysed.JointScrews.Count) return analysed.JointScrews;

        var open = options[(mayShrink ? 0 : Math.Max(0, current))..];
        var easy = open.FindIndex(option => option.Needed <= Math.Min(option.Most, height / EasySpacing));
        var chosen = easy >= 0 ? open[easy] : open.MinBy(option => (option.Needed > option.Most, option.Needed));

        // In fives, so that a small change of force does not ask for another pass.
        return new(chosen.Screw.Name, (int)Math.Min(chosen.Most, 5 * Math.Ceiling(chosen.Needed / 5)));
    }

    /// <summary>A step towards the lift that the forces give. The steps shorten, since a pier that lifts sheds the moment that lifted it.</summary>
    private double Lift(Rocking rocking, int pass)
    {
        var worst = pier.Foot.MaxBy(state => rocking.Tension(state.Forces.N, state.Forces.M)).Forces;
        var found = Math.Clamp(rocking.Tension(worst.N, worst.M) * rocking.Arm / Math.Max(Math.Abs(worst.M), 1e-9), LeastLift, 1);
        return Math.Abs(found - analysed.Lift) <= LiftTolerance ? analysed.Lift : Math.Round(double.Lerp(analysed.Lift, found, 6.0 / (6 + pass)), 3);
    }
}

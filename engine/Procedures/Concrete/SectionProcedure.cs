using System.Text.Json.Serialization;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Procedures.Concrete;

public sealed class SectionProcedure : Procedure<SectionProcedure.Input, SectionProcedure.Output>
{
    public enum State { Ultimate, Service }

    public enum Duration
    {
        [JsonStringEnumMemberName("short")]
        ShortTerm,

        [JsonStringEnumMemberName("long")]
        LongTerm,
    }

    public enum Law
    {
        [JsonStringEnumMemberName("parabola-rectangle")]
        ParabolaRectangle,

        [JsonStringEnumMemberName("stress-block")]
        StressBlock,
    }

    public override string Name => "rc.section";

    protected override Output Compute(Input input, ProcedureContext context)
    {
        var outline = input.Section.Outline();
        var section = new ConcreteSection(outline, input.Bars.Select((bar, i) => SectionShape.Contains(outline, bar.X, bar.Y)
            ? new SectionBar(bar.X, bar.Y, Require.Between(bar.Area, 0, 1e6, $"bars[{i}].area"))
            : throw new BadInputException($"bars[{i}]", Messages.Get("rc.input.bar-outside"))));
        Require.Between(input.SteelModulus, 1e4, 3e5, "steelModulus");
        if (input.State == State.Service) return Service(input, section);

        return input.Crack is null ? Ultimate(input, section) : throw new BadInputException("crack", Messages.Get("rc.input.service-only"));
    }

    private static Output Ultimate(Input input, ConcreteSection section)
    {
        var (concrete, axialForce) = (input.Concrete(), input.AxialForce);
        var laws = SectionLaws.Of(concrete);
        laws = laws with
        {
            Law = input.ConcreteLaw == Law.StressBlock ? ConcreteLaw.StressBlock : ConcreteLaw.ParabolaRectangle,
            BlockDepth = Require.Between(input.BlockDepthFactor, 0.5, 1, "blockDepthFactor"),
            CrushingStrain = Require.Between(input.UltimateStrain ?? laws.CrushingStrain, laws.PeakStrain, 0.05, "ultimateStrain"),
            SteelModulus = input.SteelModulus,
            DeductBars = input.DeductBars,
        };
        var solver = new PlaneSections(section, laws);
        var (senseX, senseY) = (input.MomentX < 0 ? -1 : 1, input.MomentY < 0 ? -1 : 1);
        var (aboutX, aboutY) = (solver.Towards(0, senseX, axialForce), solver.Towards(senseY, 0, axialForce));
        var (capacityX, capacityY) = (Math.Max(0, senseX * aboutX?.MomentX ?? 0), Math.Max(0, senseY * aboutY?.MomentY ?? 0));
        var yielding = new PlaneSections(section, laws, SectionLimit.FirstYield).Towards(0, senseX, axialForce);
        var yieldMoment = Math.Max(0, senseX * yielding?.MomentX ?? 0);

        var (moment, capacity) = (double.Hypot(input.MomentX, input.MomentY), solver.Resistance(axialForce, input.MomentX, input.MomentY));
        var balances = moment >= solver.LeastMoment(axialForce, input.MomentX, input.MomentY);
        var exponent = input.Section.Diameter is not null ? 2
            : input.Section.Polygon is not null ? 1
            : ColumnRules.InteractionExponent(CapacityDesign.AxialRatio(concrete, section.Area, axialForce));
        var interaction = Math.Pow(CheckRule.Utilisation(input.MomentX, capacityX), exponent)
            + Math.Pow(CheckRule.Utilisation(input.MomentY, capacityY), exponent);
        return new()
        {
            MomentCapacityX = capacityX,
            MomentCapacityY = capacityY,
            MomentCapacity = capacity,
            Utilisation = CheckRule.Utilisation(moment, balances ? capacity : 0),
            InteractionExponent = exponent,
            SimplifiedInteraction = Math.Min(Check.NoCapacity, interaction),
            AxialCapacity = solver.SquashLoad,
            NeutralAxisDepth = aboutX?.NeutralAxis,
            FirstYieldMoment = yieldMoment,
            FirstYieldCurvature = yielding?.Curvature,
            UltimateCurvature = aboutX?.Curvature,
            CurvatureDuctility = capacityX > 0 && yieldMoment > 0 ? aboutX?.Curvature / (yielding?.Curvature * capacityX / yieldMoment) : null,
        };
    }

    private static Output Service(Input input, ConcreteSection section)
    {
        var (concrete, ratio) = (input.Concrete(), Require.Between(input.ModularRatio, 1, 50, "modularRatio"));
        if (section.SteelArea <= 0) throw new BadInputException("bars", Messages.Get("rc.input.no-bars"));

        var loaded = new CrackedSection(section, input.AxialForce, input.MomentX, input.MomentY, ratio, input.DeductBars);
        var shape = input is { AxialForce: 0, MomentX: 0, MomentY: 0 } ? new CrackedSection(section, 0, 1, 0, ratio, input.DeductBars) : loaded;
        return new()
        {
            NeutralAxisDepth = shape.Stresses.NeutralAxis,
            ConcreteStress = loaded.Stresses.Concrete,
            SteelStress = loaded.Stresses.Steel,
            CrackedInertia = input.AxialForce == 0 ? shape.Inertia : null,
            CrackWidth = input.Crack is { } crack ? loaded.Cracks(concrete, crack.Bars(), crack.Duration == Duration.LongTerm, input.SteelModulus).Width : null,
        };
    }

    public sealed record Bar(double X, double Y, double Area);

    public sealed record Crack(double Cover, double BarDiameter, double BarSpacing, Duration Duration = Duration.LongTerm)
    {
        internal CrackBars Bars() => new(
            Require.Between(Cover, 1, 200, "crack.cover"), Require.Between(BarDiameter, 1, 60, "crack.barDiameter"),
            Require.Between(BarSpacing, 1, 5000, "crack.barSpacing"));
    }

    public sealed record Input : SectionMaterials
    {
        public required State State { get; init; }

        public required SectionShape Section { get; init; }

        public required IReadOnlyList<Bar> Bars { get; init; }

        public double SteelModulus { get; init; } = ConcreteProperties.SteelModulus;

        public Law ConcreteLaw { get; init; }

        public double BlockDepthFactor { get; init; } = 0.8;

        public double? UltimateStrain { get; init; }

        public bool DeductBars { get; init; }

        public double AxialForce { get; init; }

        public double MomentX { get; init; }

        public double MomentY { get; init; }

        public double ModularRatio { get; init; } = ServiceStresses.ModularRatio;

        public Crack? Crack { get; init; }
    }

    public sealed record Output
    {
        public double? MomentCapacityX { get; init; }

        public double? MomentCapacityY { get; init; }

        public double? MomentCapacity { get; init; }

        public double? Utilisation { get; init; }

        public double? InteractionExponent { get; init; }

        public double? SimplifiedInteraction { get; init; }

        public double? AxialCapacity { get; init; }

        public double? NeutralAxisDepth { get; init; }

        public double? FirstYieldMoment { get; init; }

        public double? FirstYieldCurvature { get; init; }

        public double? UltimateCurvature { get; init; }

        public double? CurvatureDuctility { get; init; }

        public double? ConcreteStress { get; init; }

        public double? SteelStress { get; init; }

        public double? CrackedInertia { get; init; }

        public double? CrackWidth { get; init; }
    }
}

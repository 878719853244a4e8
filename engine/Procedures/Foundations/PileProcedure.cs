using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Codes.Foundations.Piles;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Procedures.Foundations;

internal sealed record PileOutput(PileAxialOutput? Axial, PileLateralOutput? Lateral, PileSectionOutput? Section);

internal sealed record PileAxialOutput(double Base, double Shaft, double Xi, double DesignCompression, double DesignTension);

internal sealed record PileLateralOutput(string Mechanism, double Ultimate, double Design, double? HingeDepth);

internal sealed record PileSectionOutput(
    double AxialResistance, double MomentResistance, double? BendingSafety, double? StrutResistance, double? HoopResistance, double? ShearSafety);

internal sealed class PileProcedure : Procedure<PileInput, PileOutput>
{
    private const double SteelModulus = 210000;

    public override string Name => "foundation.pile";

    protected override PileOutput Compute(PileInput input, ProcedureContext context)
    {
        Require.Positive(input.Diameter, "diameter");
        Require.Positive(input.Verticals, "verticals");
        if (input is { Layers: null, Lateral: null, Section: null }) throw new BadInputException("$", Messages.Get("pile.input.no-block"));

        return new PileOutput(
            input.Layers is null ? null : Axial(input, input.Layers),
            input.Lateral is null ? null : Lateral(input, input.Lateral),
            input.Section is null ? null : Section(input.Diameter, input.Section, input.Load ?? new()));
    }

    private static Pile PileOf(PileInput input) =>
        new(input.Installation ?? PileInstallation.Bored, input.Diameter, 0, Require.Positive(Require.Given(input.Length, "length"), "length"));

    private static PileAxialOutput Axial(PileInput input, PileLayerInput[] layers)
    {
        var (pile, factors) = (PileOf(input), PileFactors.Of(Require.Given(input.Installation, "installation"), input.Verticals));
        var ground = new GroundProfile(
            [.. layers.Select((layer, k) => Soil(Require.Given(layer, $"layers[{k}]"), input.BaseNq, $"layers[{k}]"))],
            input.WaterDepth is { } water ? Require.NotNegative(water, "waterDepth") : null);
        if (ground.KnownDepth < pile.Length - 1e-6 || layers.Length == 0)
        {
            throw new BadInputException("layers", Messages.Get("pile.input.short-layers", ground.KnownDepth, pile.Length));
        }

        var tip = pile.Strata(ground).LastOrDefault(ground.Strata[0]).Soil;
        if (tip.UndrainedStrength is null && pile.Installation != PileInstallation.Micropile)
        {
            Require.Positive(Require.Given(input.BaseNq, "baseNq"), "baseNq");
        }

        var capacity = AxialCapacity.Of(pile, ground, Drainage.Undrained, [tip]);
        return new(capacity.Base, capacity.Shaft, factors.Mean, factors.DesignCompression(capacity), factors.DesignTension(capacity));
    }

    private static SoilLayer Soil(PileLayerInput layer, double? baseNq, string path)
    {
        if (layer.UndrainedStrength is null == layer.Beta is null || (layer.Beta is not null && layer.Alpha is not null))
        {
            throw new BadInputException(path, Messages.Get("pile.input.either", "undrainedStrength with alpha", "beta"));
        }

        return new SoilLayer
        {
            Thickness = Require.Positive(layer.Thickness, $"{path}.thickness"),
            UnitWeight = Require.Between(layer.UnitWeight, 0, 30, $"{path}.unitWeight"),
            UndrainedStrength = layer.UndrainedStrength is { } strength ? Require.Positive(strength, $"{path}.undrainedStrength") : null,
            PileAlpha = layer.Beta is null ? Require.NotNegative(Require.Given(layer.Alpha, $"{path}.alpha"), $"{path}.alpha") : null,
            PileBeta = layer.Beta is { } beta ? Require.NotNegative(beta, $"{path}.beta") : null,
            PileNq = baseNq,
        };
    }

    private static PileLateralOutput Lateral(PileInput input, PileLateralInput lateral)
    {
        if (lateral.UndrainedStrength is null == lateral.FrictionAngle is null)
        {
            throw new BadInputException("lateral", Messages.Get("pile.input.either", "undrainedStrength", "frictionAngle with unitWeight"));
        }

        if (lateral is { Head: PileHeadInput.Fixed, Eccentricity: not 0 })
        {
            throw new BadInputException("lateral.eccentricity", Messages.Get("pile.input.fixed"));
        }

        var soil = lateral.UndrainedStrength is { } strength
            ? new SoilLayer { Thickness = 1, UnitWeight = 0, UndrainedStrength = Require.Positive(strength, "lateral.undrainedStrength") }
            : new SoilLayer
            {
                Thickness = 1,
                UnitWeight = Require.Positive(Require.Given(lateral.UnitWeight, "lateral.unitWeight"), "lateral.unitWeight"),
                FrictionAngle = Require.Between(lateral.FrictionAngle!.Value, 0, 55, "lateral.frictionAngle"),
            };
        var pile = PileOf(input);
        var (broms, moment) = (new Broms(pile, new GroundProfile([soil], null), Drainage.Undrained),
            Require.Positive(lateral.YieldMoment, "lateral.yieldMoment"));
        var (mechanism, shear, depth) = lateral.Head == PileHeadInput.Fixed
            ? broms.FixedHead(moment)
            : broms.FreeHead(Require.NotNegative(lateral.Eccentricity, "lateral.eccentricity"), moment);
        return new(
            mechanism switch { LateralMechanism.ShortPile => "short", LateralMechanism.LongPile => "long", _ => "intermediate" },
            shear, PileFactors.Of(pile.Installation, input.Verticals).DesignLateral(shear),
            mechanism == LateralMechanism.LongPile ? depth : null);
    }

    private static PileSectionOutput Section(double diameter, PileSectionInput input, PileLoadInput load)
    {
        var concrete = new ConcreteProperties(Require.Between(input.Fck, 5, 90, "section.fck"), Require.Positive(input.Fyk, "section.fyk"));
        var bars = new CountedBars
        {
            Count = (int)Require.Between(input.BarCount, 3, 500, "section.barCount"),
            Diameter = Require.Positive(input.BarDiameter, "section.barDiameter"),
        };
        var radius = Require.Between(input.BarCircleRadius, 0, diameter / 2, "section.barCircleRadius");
        var cage = new PileCage(diameter, concrete, bars, radius) { SteelModulus = SteelModulus };
        var moment = cage.MomentResistance(load.Axial);
        TrussResistance? truss = input is { HoopDiameter: null, HoopSpacing: null } ? null : cage.Shear(
            new SpacedBars
            {
                Diameter = Require.Positive(Require.Given(input.HoopDiameter, "section.hoopDiameter"), "section.hoopDiameter"),
                Spacing = Require.Positive(Require.Given(input.HoopSpacing, "section.hoopSpacing"), "section.hoopSpacing"),
            },
            Require.Between(input.EffectiveDepth ?? 0.8 * diameter, 0, diameter, "section.effectiveDepth"),
            input.CotTheta is { } cot ? Require.Between(cot, 1, SectionShear.FlattestStrut, "section.cotTheta") : null);
        return new(
            cage.AxialResistance, moment, Safety(moment, double.Hypot(load.MomentX, load.MomentY)), truss?.Struts, truss?.Steel,
            Safety(truss?.Resistance, Math.Abs(load.Shear)));

        static double? Safety(double? resistance, double demand) => demand > 0 ? resistance / demand : null;
    }
}

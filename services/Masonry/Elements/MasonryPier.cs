using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Masonry.Elements;

internal sealed class MasonryPier(MasonryWall wall, Pier model, int index)
{
    public MasonryWall Wall => wall;

    public Pier Model => model;

    public MasonryBuilding Building => wall.Building;

    public MasonryType Type => wall.Type;

    public string Id => model.Id;

    public PierSection Section { get; } = new(model.Length, wall.Model.Thickness);

    public IReadOnlyList<WallOpening> OpeningsBeside { get; } = [.. wall.Model.Openings.Take(index + 1).Skip(index - 1)];

    /// <summary>With half of each opening beside it.</summary>
    public double LoadedWidth => field > 0 ? field : field = model.Length + OpeningsBeside.Sum(opening => opening.Width / 2);

    /// <summary>By load case.</summary>
    public IReadOnlyList<PierLoad> Loads { get; } = wall.Building.Loads.PierLoads[model.Id];

    public bool IsCantilever => model.Restraint == TopRestraint.None && Type.Typed.RingBeam is null;

    /// <summary>ρ.</summary>
    public double RestraintFactor => IsCantilever ? 2 : HingedWall.RestraintFactor(model.ClearHeight, wall.CrossWallSpacing);

    public double Slenderness => RestraintFactor * model.ClearHeight / Section.Thickness;

    /// <summary>Whether it meets Tab. 7.8.I, as a wall must in order to count against the earthquake.</summary>
    public bool IsWithinSeismicLimits =>
        !model.GravityOnly
        && Section.Thickness >= Type.Limits.MinThickness - Tolerances.Rounding
        && Slenderness <= Type.Limits.MaxSlenderness + Tolerances.Rounding
        && model.Length >= Type.Limits.MinLengthRatio * model.OpeningHeight - Tolerances.Rounding;

    /// <summary>
    /// The frame puts the mass of a pier's upper half, and all the shear of its joints, on its very top, where an old wall may carry no
    /// weight at all. Unless a wall above or a spandrel really bends it there, that section has the weight of the upper half too.
    /// </summary>
    public IReadOnlyList<SectionEffects> TakenDown => field ??= !Type.IsExisting || IsBentAtTop ? Building.Actions.TakenDown(Id) :
    [
        .. Building.Actions.TakenDown(Id).Select(section => section.Place != SectionPlace.Top ? section : section with
        {
            Cases = [.. section.Cases.Select((forces, i) => forces + new InPlaneForces(Loads[i].SelfWeight / 2, 0, 0))],
        }),
    ];

    private bool IsBentAtTop => Building.Analysis.Method == AnalysisMethod.Storey || Loads.Any(load => load.FromAbove > 0)
        || OpeningsBeside.SelectMany(opening => new[] { opening.SpandrelId, opening.RingBeamId }).Any(Building.Analysis.Effects.ContainsKey);

    public double Combined(LoadCombination combination, Func<PierLoad, double> quantity) => DesignActions.Combine(Loads, combination, quantity);

    /// <summary>On its top, from the take-down.</summary>
    public double TopForce(LoadCombination combination) => Combined(combination, load => load.FromAbove + load.FromStorey);

    public double SelfWeight(LoadCombination combination) => Combined(combination, load => load.SelfWeight);

    /// <summary>Out of plane, with every load in place.</summary>
    public double TopMoment(LoadCombination combination) => Combined(combination, load => load.MomentLeft - load.MomentRight);
}

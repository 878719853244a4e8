using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Ground;
using ReconstructionSuite.Services.Foundations.Layout;
using ReconstructionSuite.Services.Foundations.Reinforcement;

namespace ReconstructionSuite.Services.Foundations.Existing;

/// <summary>A strip, and what it puts on the ground in each loading.</summary>
/// <param name="Grid">Null for one whose piers bear separately.</param>
/// <param name="Resting">Under the weights that go with the earthquake.</param>
internal sealed record SolvedStrip(FootingScheme Scheme, Strip Strip, SoilReactions? Grid, IReadOnlyList<LoadedBase> Bases, IReadOnlyList<LoadedBase> Resting)
{
    public FootingDesign Design => Strip.Design;

    /// <summary>As it stood before the works.</summary>
    public FootingDesign Old => field ??= new(Design, Scheme.Own);

    /// <summary>Its length with each crossing shared, m.</summary>
    public double NetLength => Strip.Area / Scheme.Base.Width;

    public StripDemand Demand => field ??= new(Design, Grid!, Grid!.Footprint.Strips.Index().First(strip => ReferenceEquals(strip.Item, Strip)).Index);

    /// <summary>The mean lasting load of the building on it, kN/m.</summary>
    public double Lasting => Resting.Sum(loaded => Carried(loaded) * loaded.Base.Length) / Strip.Axis.Length;

    /// <summary>Every strip of its grid stands on piles.</summary>
    public bool WhollyPiled { get; init; }

    /// <summary>On the length that bears, with the footing's own weight and without the water's push, kN/m.</summary>
    public double Intensity(LoadedBase loaded) =>
        loaded.Base.Load.Vertical / Math.Max(Tolerances.Snap, loaded.Base.EffectiveLength) + Design.PorePressure * Scheme.Base.Width;

    /// <summary>The most of a base's load that the old footing had before the works, without its own weight, kN/m.</summary>
    public double MostKept(LoadedBase loaded) => (1 - Scheme.Added.Least) * (loaded.Loading.Seismic ? AtRest(loaded) : Carried(loaded));

    /// <summary>The least of it: with no partial factors, and nothing if jacks have taken it off.</summary>
    public double LeastKept(LoadedBase loaded) =>
        Scheme.Work is SideBeamWork { Jacked: true } ? 0 : (1 - Scheme.Added.Most) * Math.Min(AtRest(loaded), Carried(loaded));

    /// <summary>The old footing alone under a central load from the building, kN/m.</summary>
    public BearingCase OnOld(FootingDesign footing, FootingLoading loading, double load)
    {
        var (length, own) = (Strip.Axis.Length, footing.EffectiveOwnPressure(Strip, loading.WeightFactor) * footing.Footing.Width);
        return new(loading.Combination, false, footing.Base(Strip, length, new BaseLoad(Math.Max(0, load + own) * length)));
    }

    private double Carried(LoadedBase loaded) => Math.Max(
        0, loaded.Base.Load.Vertical / loaded.Base.Length - Design.EffectiveOwnPressure(Strip, loaded.Loading.WeightFactor) * Scheme.Base.Width);

    private double AtRest(LoadedBase loaded) =>
        Resting.FirstOrDefault(rest => rest.Start == loaded.Start && rest.Base.Length == loaded.Base.Length) is { } same ? Carried(same) : Lasting;
}

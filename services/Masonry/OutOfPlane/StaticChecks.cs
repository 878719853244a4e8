using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Services.Masonry.Checking;
using ReconstructionSuite.Services.Masonry.Elements;

namespace ReconstructionSuite.Services.Masonry.OutOfPlane;

/// <summary>
/// A pier under vertical load and wind, by the code's Φ. Two kinds of loading go to another method: in reinforced masonry,
/// any that the wall does not carry without its bars; in plain masonry, a wind that takes it out of Φ's range.
/// </summary>
internal sealed class StaticChecks
{
    private static readonly CheckRule Compression = new("masonry.pier.vertical-load", CheckKind.Strength, "NTC 4.5.6.2, C4.5.6.2", "kN");
    private static readonly CheckRule Eccentricity = new("masonry.pier.eccentricity", CheckKind.Rule, "NTC 4.5.6.2", "m");

    private readonly MasonryPier _pier;
    private readonly List<LoadedSection> _simplified = [];
    private readonly List<PierLoading> _beyond = [];

    public StaticChecks(MasonryPier pier, IEnumerable<PierLoading> loadings)
    {
        _pier = pier;
        foreach (var loading in loadings)
        {
            var sections = Sections(loading);
            var handedOver = pier.Type.IsReinforced
                ? Array.Exists(sections, section => !CheckRule.Passes(CheckRule.Utilisation(section.Force, section.Resistance)))
                : loading.Wind > 0 && !pier.IsCantilever && Array.Exists(sections, section => section.Reduction == 0);
            if (handedOver) _beyond.Add(loading);
            else _simplified.AddRange(pier.Type.IsExisting ? sections.Select(BeyondTable) : sections);
        }
    }

    public IEnumerable<Check> Simplified()
    {
        if (_simplified.Count == 0) yield break;

        var worst = Governing.Of(_simplified, section => section.Force, section => section.Resistance);
        yield return Compression.Apply(_pier.Id, worst.Loading.Combination.Name, worst.Force, worst.Resistance, Show(worst));
        if (_pier.Type.IsReinforced || _pier.Type.IsExisting) yield break;

        // It says by how much a wall misses the range, where Φ is simply 0.
        var widest = _simplified.Where(section => section.Loading.Wind == 0 || _pier.IsCantilever).MaxBy(section => section.Eccentricity)!;
        var limit = HingedWall.MaxEccentricityRatio * _pier.Section.Thickness;
        var working = ShowEccentricity(widest).Step("e,max", "0.33 · {t}", limit, "m", "masonry.symbol.eccentricity-limit");
        yield return Eccentricity.Apply(_pier.Id, widest.Loading.Combination.Name, widest.Eccentricity, limit, working);
    }

    /// <param name="steelArea">mm² of vertical bars; null for plain masonry.</param>
    public IEnumerable<Check> Beyond(double? steelArea) =>
        _beyond.Count == 0 ? [] : [steelArea is { } area ? LateralBending.Reinforced(_beyond, area) : LateralBending.Plain(_beyond)];

    /// <summary>A new wall must be within the table. One that stands is not condemned because the table ends.</summary>
    private LoadedSection BeyondTable(LoadedSection section) => section.Reduction > 0 ? section : section with
    {
        Reduction = HingedWall.ReductionBeyond(
            _pier.Slenderness, section.Eccentricity, _pier.Section.Thickness,
            _pier.Type.Properties.ElasticModulus / _pier.Type.Properties.CompressiveStrength),
        IsBeyondTable = true,
    };

    private LoadedSection[] Sections(PierLoading loading)
    {
        var (slenderness, thickness, along) = (_pier.Slenderness, _pier.Section.Thickness, loading.AlongWall);
        var (atEnds, inSpan) = (loading.EndEccentricity, loading.SpanEccentricity);
        var endReduction = HingedWall.Reduction(slenderness, atEnds, thickness);
        return
        [
            new(loading, SectionPlace.Top, loading.TopForce, atEnds, endReduction, along.Top),
            new(loading, SectionPlace.Base, loading.BaseForce, atEnds, endReduction, along.Base),
            new(loading, null, loading.SpanForce, inSpan, HingedWall.Reduction(slenderness, inSpan, thickness),
                _pier.IsCantilever ? along.Base : along.Middle),
        ];
    }

    private Working ShowEccentricity(LoadedSection section)
    {
        var loading = section.Loading;
        var working = loading.ShowWeights(new Working().Section(_pier.Section).Slenderness(_pier));
        if (!double.IsFinite(section.Eccentricity)) return working.Given("N", loading.TopForce, "kN", "masonry.symbol.no-compression");

        working.Step("e1", loading.TopForce > 0 ? "{M0} / {N0} + {h} / 200" : "{h} / 200", loading.EndEccentricity, "m", "masonry.symbol.e1");
        if (section.Place is { } end)
            return working.Step("N", end == SectionPlace.Top ? "{N0}" : "{N0} + {W}", section.Force, "kN", MasonrySteps.AxialKey(end));

        var free = _pier.IsCantilever;
        return loading.ShowWind(working)
            .Step("N", free ? "{N0} + {W}" : "{N0} + {W} / 2", section.Force, "kN", free ? "masonry.symbol.n-base" : "masonry.symbol.n-middle")
            .Step("e2", free ? "{e1} + {Mv} / {N}" : "max({h} / 200, {e1} / 2 + {Mv} / {N})", section.Eccentricity, "m", "masonry.symbol.e2");
    }

    private Working Show(LoadedSection section)
    {
        var working = ShowEccentricity(section);
        if (double.IsFinite(section.Eccentricity))
        {
            working.Step("m", section.Place is null ? "6 · {e2} / {t}" : "6 · {e1} / {t}", 6 * section.Eccentricity / _pier.Section.Thickness, "",
                "masonry.symbol.m");
        }

        return working.Given("Φ", section.Reduction, "", section.IsBeyondTable ? "existing-masonry.symbol.phi" : "masonry.symbol.phi")
            .Given("Φl", section.Longitudinal, "", "masonry.symbol.phi-longitudinal")
            .Compression(_pier.Type.Static)
            .Step("NRd", "1000 · {Φ} · {Φl} · {fd} · {l} · {t}", section.Resistance, "kN", "masonry.symbol.nrd");
    }

    /// <param name="Place">Null where the wind's moment is largest.</param>
    private sealed record LoadedSection(
        PierLoading Loading, SectionPlace? Place, double Force, double Eccentricity, double Reduction, double Longitudinal)
    {
        public bool IsBeyondTable { get; init; }

        public double Resistance => HingedWall.Resistance(Loading.Pier.Section, Reduction * Longitudinal, Loading.Pier.Type.Static);
    }
}

package org.blockgc.internal.cite;

/**
 * A published work. One that a single class cites may be declared there.
 *
 * @param citation as the text cites it
 * @param entry as the list of references gives it
 */
public record Reference(String citation, String entry) {
  public static final Reference AKAIKE =
      new Reference(
          "Akaike, 1974",
          "Akaike H (1974). A new look at the statistical model identification. IEEE Transactions"
              + " on Automatic Control 19(6):716–723.");
  public static final Reference BACCALA_2001 =
      new Reference(
          "Baccalá and Sameshima, 2001",
          "Baccalá LA, Sameshima K (2001). Partial directed coherence: a new concept in neural"
              + " structure determination. Biological Cybernetics 84(6):463–474.");
  public static final Reference BACCALA_2007 =
      new Reference(
          "Baccalá et al., 2007",
          "Baccalá LA, Sameshima K, Takahashi DY (2007). Generalized partial directed coherence."
              + " Proceedings of the 15th International Conference on Digital Signal Processing,"
              + " 163–166.");
  public static final Reference BARNETT =
      new Reference(
          "Barnett and Seth, 2015",
          "Barnett L, Seth AK (2015). Granger causality for state-space models. Physical Review E"
              + " 91(4):040101.");
  public static final Reference BENJAMINI =
      new Reference(
          "Benjamini and Hochberg, 1995",
          "Benjamini Y, Hochberg Y (1995). Controlling the false discovery rate: a practical and"
              + " powerful approach to multiple testing. Journal of the Royal Statistical Society,"
              + " Series B 57(1):289–300.");
  public static final Reference BESAG =
      new Reference(
          "Besag and Clifford, 1991",
          "Besag J, Clifford P (1991). Sequential Monte Carlo p-values. Biometrika 78(2):301–304.");
  public static final Reference CHEN =
      new Reference(
          "Chen et al., 2006",
          "Chen Y, Bressler SL, Ding M (2006). Frequency decomposition of conditional Granger"
              + " causality and application to multivariate neural field potential data. Journal of"
              + " Neuroscience Methods 150(2):228–237.");
  public static final Reference FAES_2010 =
      new Reference(
          "Faes et al., 2010",
          "Faes L, Porta A, Nollo G (2010). Testing frequency-domain causality in multivariate time"
              + " series. IEEE Transactions on Biomedical Engineering 57(8):1897–1906.");
  public static final Reference FAES_2012 =
      new Reference(
          "Faes et al., 2012",
          "Faes L, Erla S, Nollo G (2012). Measuring connectivity in linear multivariate processes:"
              + " definitions, interpretation, and practical analysis. Computational and"
              + " Mathematical Methods in Medicine 2012:140513.");
  public static final Reference FAES_2013 =
      new Reference(
          "Faes and Nollo, 2013",
          "Faes L, Nollo G (2013). Measuring frequency domain Granger causality for multiple blocks"
              + " of interacting time series. Biological Cybernetics 107:217–232.");
  public static final Reference FRIEDRICH =
      new Reference(
          "Friedrich et al., 2017",
          "Friedrich J, Zhou P, Paninski L (2017). Fast online deconvolution of calcium imaging"
              + " data. PLoS Computational Biology 13(3):e1005423.");
  public static final Reference GEWEKE_1982 =
      new Reference(
          "Geweke, 1982",
          "Geweke J (1982). Measurement of linear dependence and feedback between multiple time"
              + " series. Journal of the American Statistical Association 77:304–313.");
  public static final Reference GEWEKE_1984 =
      new Reference(
          "Geweke, 1984",
          "Geweke J (1984). Measures of conditional linear dependence and feedback between time"
              + " series. Journal of the American Statistical Association 79:907–915.");
  public static final Reference GONCALVES =
      new Reference(
          "Gonçalves and Kilian, 2004",
          "Gonçalves S, Kilian L (2004). Bootstrapping autoregressions with conditional"
              + " heteroskedasticity of unknown form. Journal of Econometrics 123(1):89–120.");
  public static final Reference GRANGER =
      new Reference(
          "Granger, 1969",
          "Granger CWJ (1969). Investigating causal relations by econometric models and"
              + " cross-spectral methods. Econometrica 37(3):424–438.");
  public static final Reference HOLM =
      new Reference(
          "Holm, 1979",
          "Holm S (1979). A simple sequentially rejective multiple test procedure. Scandinavian"
              + " Journal of Statistics 6(2):65–70.");
  public static final Reference HU =
      new Reference(
          "Hu et al., 2011",
          "Hu S, Dai G, Worrell GA, Dai Q, Liang H (2011). Causality analysis of neural"
              + " connectivity: critical examination of existing methods and advances of new"
              + " methods. IEEE Transactions on Neural Networks 22(6):829–844.");
  public static final Reference KAMINSKI =
      new Reference(
          "Kamiński and Blinowska, 1991",
          "Kamiński MJ, Blinowska KJ (1991). A new method of the description of the information"
              + " flow in the brain structures. Biological Cybernetics 65(3):203–210.");
  public static final Reference KORZENIEWSKA =
      new Reference(
          "Korzeniewska et al., 2003",
          "Korzeniewska A, Mańczak M, Kamiński M, Blinowska KJ, Kasicki S (2003). Determination of"
              + " information flow direction among brain structures by a modified directed transfer"
              + " function (dDTF) method. Journal of Neuroscience Methods 125(1–2):195–207.");
  public static final Reference LUTKEPOHL =
      new Reference(
          "Lütkepohl, 2005",
          "Lütkepohl H (2005). New Introduction to Multiple Time Series Analysis. Springer.");
  public static final Reference THEILER =
      new Reference(
          "Theiler et al., 1992",
          "Theiler J, Eubank S, Longtin A, Galdrikian B, Farmer JD (1992). Testing for nonlinearity"
              + " in time series: the method of surrogate data. Physica D 58:77–94.");
  public static final Reference WINKLER =
      new Reference(
          "Winkler et al., 2016",
          "Winkler I, Panknin D, Bartz D, Müller K-R, Haufe S (2016). Validity of time reversal for"
              + " testing Granger causality. IEEE Transactions on Signal Processing"
              + " 64(11):2746–2760.");
}
